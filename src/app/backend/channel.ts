// What the pages of a static host and the one worker that owns their database say on their broadcast channel.

export interface Call {
  method: string;
  path: string;
  body: Blob | undefined;
}

export interface OwnerStatus {
  status: 'opening' | 'ready' | 'failed';
  detail: string;
}

type Message =
  /** A page asks for the status. */
  | { type: 'hello' }
  | ({ type: 'status' } & OwnerStatus)
  | ({ type: 'call'; id: string } & Call)
  | { type: 'answer'; id: string; status: number; text: string };

export function openChannel(name: string, listener: (message: Message) => void): (message: Message) => void {
  const channel = new BroadcastChannel(name);
  channel.addEventListener('message', ({ data }: MessageEvent<Message>) => listener(data));
  return (message) => channel.postMessage(message);
}
