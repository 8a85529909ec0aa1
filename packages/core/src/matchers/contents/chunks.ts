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
  if (typeof chunk === 'string') return chunk.length;
  return hasKind(chunk, BINARY) ? (chunk as ArrayBuffer).byteLength : 0;
}

/** A source may fill one buffer again for each chunk, so bytes are copied as they arrive. The copy keeps its class. */
function kept(chunk: unknown): unknown {
  if (!hasKind(chunk, BINARY)) return chunk;
  if (!ArrayBuffer.isView(chunk)) return (chunk as ArrayBuffer).slice(0);
  // A Buffer's own `slice` makes no copy.
  return 'length' in chunk ? Uint8Array.prototype.slice.call(chunk) : new DataView(bytesOf(chunk).slice().buffer);
}

async function drain(stream: Bag): Promise<unknown[]> {
  const iterator = open(stream);
  const chunks: unknown[] = [];
  const deadline = clock.now() + MAX_MILLISECONDS;
  let bytes = 0;
  for (let step = await iterator.next(); !step.done; step = await iterator.next()) {
    bytes += sizeOf(step.value);
    if (bytes <= MAX_BYTES && clock.now() <= deadline && chunks.push(kept(step.value)) <= MAX_CHUNKS) continue;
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

/** Joins texts that follow each other, since a chunk may end between the two halves of a surrogate pair. */
function withTextsJoined(chunks: readonly unknown[]): unknown[] {
  const joined: unknown[] = [];
  for (const chunk of chunks)
    joined.push(
      typeof chunk === 'string' && typeof joined.at(-1) === 'string' ? (joined.pop() as string) + chunk : chunk,
    );
  return joined;
}

export async function bytesOfStream(stream: Bag): Promise<Uint8Array> {
  const pieces = withTextsJoined(await chunksOf(stream)).map((chunk) => {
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
