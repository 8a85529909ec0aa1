import { createServer } from 'node:http';

/** Runs `work` with the origin of a server on the loopback interface. */
export async function withServer(respond, work) {
  const server = createServer(respond);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  try {
    await work(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}
