import { BINARY } from '../../kinds/binary.ts';
import { hasKind } from '../../kinds/kind-of.ts';
import { print } from '../../print/value.ts';
import { limitError, misuse } from '../../protocol/errors.ts';
import { bytesOf } from '../../values/bytes.ts';
import { type Bag, hasMethods, isObject } from '../../values/objects.ts';
import { encodeUtf8 } from './charsets.ts';

const MAX_CHUNKS = 1_000_000;
const MAX_BYTES = 64 * 2 ** 20;
const MAX_MILLISECONDS = 30_000;

// The clock is taken now, since fake timers may replace the global later.
const clock = globalThis.performance;

export function alreadyRead(what: string): Error {
  return misuse(
    'contentsOf',
    `${what} has been read already, or is being read. Call contentsOf first, and use its result.`,
  );
}

export function isStream(value: unknown): value is Bag {
  return isObject(value) && (hasMethods(value, 'getReader') || hasMethods(value, Symbol.asyncIterator));
}

function open(stream: Bag): AsyncIterator<unknown> {
  if (stream.locked === true || stream.readableEnded === true || (stream.readableDidRead === true && !stream.errored))
    throw alreadyRead('the stream');
  if (!hasMethods(stream, 'getReader')) return (stream as unknown as AsyncIterable<unknown>)[Symbol.asyncIterator]();
  const reader = (stream as unknown as ReadableStream<unknown>).getReader();
  return {
    next: () => reader.read() as Promise<IteratorResult<unknown>>,
    return: () => reader.cancel().then(() => ({ done: true, value: undefined })),
  };
}

function sizeOf(chunk: unknown): number {
  return typeof chunk === 'string' ? chunk.length : ArrayBuffer.isView(chunk) ? chunk.byteLength : 0;
}

async function drain(stream: Bag): Promise<unknown[]> {
  const iterator = open(stream);
  const chunks: unknown[] = [];
  const deadline = clock.now() + MAX_MILLISECONDS;
  let bytes = 0;
  for (let step = await iterator.next(); !step.done; step = await iterator.next()) {
    if (chunks.push(step.value) <= MAX_CHUNKS && (bytes += sizeOf(step.value)) <= MAX_BYTES && clock.now() <= deadline)
      continue;
    // Closing is not awaited, because the clone of a body is cancelled only once its original is.
    Promise.resolve(iterator.return?.()).catch(() => undefined);
    throw limitError(
      'contentsOf: the stream went beyond the limit of 1,000,000 chunks, 64 MiB or 30 seconds. If it is endless, read a part of it yourself.',
    );
  }
  return chunks;
}

/** A stream can be read only once, so its chunks are kept for later calls. */
const chunksByStream = new WeakMap<object, Promise<unknown[]>>();

export async function chunksOf(stream: Bag): Promise<unknown[]> {
  const chunks = chunksByStream.get(stream) ?? drain(stream);
  if (['getReader', 'pipe', 'next'].some((name) => hasMethods(stream, name))) chunksByStream.set(stream, chunks);
  return [...(await chunks)];
}

export async function bytesOfStream(stream: Bag): Promise<Uint8Array> {
  const pieces = (await chunksOf(stream)).map((chunk) => {
    if (typeof chunk === 'string') return encodeUtf8(chunk);
    if (hasKind(chunk, BINARY)) return bytesOf(chunk as object);
    throw misuse(
      'contentsOf',
      `the stream holds ${print(chunk, 80)}, which is neither text nor bytes. Leave out \`as\`.`,
    );
  });
  const bytes = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    bytes.set(piece, offset);
    offset += piece.length;
  }
  return bytes;
}
