import { randomUUID } from 'node:crypto';

export interface User {
  id: string;
  email: string;
  role: 'member' | 'admin';
  createdAt: Date;
}

export interface Ports {
  save(user: User): Promise<void>;
  sendMail(mail: { to: string; subject: string; link: string }, options?: { urgent: boolean }): Promise<void>;
  log(level: 'info' | 'error', message: string): void;
}

/** A mail that cannot be sent does not undo the sign-up. */
export async function signUp(ports: Ports, email: string): Promise<User> {
  const user: User = { id: randomUUID(), email: email.trim().toLowerCase(), role: 'member', createdAt: new Date() };
  await ports.save(user);
  ports.log('info', `saved ${user.id}`);
  try {
    await ports.sendMail({ to: user.email, subject: 'Welcome', link: `https://example.com/confirm?user=${user.id}` });
    ports.log('info', `welcomed ${user.id}`);
  } catch (error) {
    ports.log('error', `no mail for ${user.id}: ${(error as Error).message}`);
  }
  return user;
}
