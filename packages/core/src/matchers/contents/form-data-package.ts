// The form-data package has the name of the standard FormData, but it is a stream of the encoded form.
import { misuse } from '../../protocol/errors.ts';
import { hasMethods, isObject } from '../../values/objects.ts';
import { bodyOfBytes } from './body.ts';

interface PackagedForm {
  getBoundary(): string;
  getBuffer(): Uint8Array;
  getLengthSync(): number;
}

export function isPackagedForm(value: unknown): value is PackagedForm {
  return isObject(value) && hasMethods(value, 'getBoundary', 'getBuffer', 'getLengthSync');
}

function bytesOfForm(form: PackagedForm): Uint8Array | undefined {
  try {
    const bytes = form.getBuffer();
    // Sending empties the form, but it still knows the length that it had.
    return bytes.length < form.getLengthSync() ? undefined : bytes;
  } catch {
    // `getBuffer` throws at a part that is a stream.
    return undefined;
  }
}

export async function readPackagedForm(form: PackagedForm): Promise<unknown> {
  const bytes = bytesOfForm(form);
  if (!bytes)
    throw misuse(
      'contentsOf',
      'this form of the form-data package has been sent already, or holds a stream. Send it to a server of the test, and read the request there.',
    );
  if (form.getLengthSync() === 0) return {};
  return bodyOfBytes(bytes, `multipart/form-data; boundary="${form.getBoundary()}"`);
}
