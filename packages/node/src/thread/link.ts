/** What code in a thread of errtree's has of the outside. */
export interface Link<Data, Reply> {
  data: Data;
  reply(message: Reply): void;
}

/** The default export of a `?thread` module: it sets itself up, and returns its handler of messages. */
export type ThreadMain<Data, Message, Reply> = (link: Link<Data, Reply>) => (message: Message) => void;
