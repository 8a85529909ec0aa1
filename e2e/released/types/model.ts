export type Exactly<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<T>(true)` compiles only if the type is exactly `T`, so a collapse to `any` fails. */
export declare function typeOf<Actual>(value: Actual): { is<Wanted>(proof: Exactly<Actual, Wanted>): void };

export type OrderId = string & { readonly brand: 'OrderId' };
export type Cents = number & { readonly brand: 'Cents' };

export enum Colour {
  Red = 'red',
  Blue = 'blue',
}

export interface Line {
  sku: string;
  quantity: number;
}

export interface Order {
  readonly id: OrderId;
  status: 'open' | 'paid';
  total: number;
  tax: Cents;
  colour: Colour;
  note?: string;
  paidAt: Date | null;
  reference: string | number;
  customer: { name: string; address: { zip: string; city?: string } | null };
  lines: readonly Line[];
  position: [number, string];
  tags: Set<string>;
  stock: Map<string, Line>;
  meta: Record<string, number>;
  extra: unknown;
  loose: any;
  'app.js': number;
  close(): void;
}

export type Event = { type: 'created'; by: string } | { type: 'paid'; amount: number };

export interface Tree {
  value: number;
  parent?: Tree;
  children: Tree[];
}

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export declare const order: Order;
export declare const events: Event[];
export declare const event: Event;
export declare const tree: Tree;
export declare const anyJson: Json;
export declare const unknownValue: unknown;
export declare const anyValue: any;
export declare const text: string;
export declare const count: number;
