import { type ReactElement, useState } from 'react';
import { TextField } from '../ui/field.tsx';
import { PanelMessage } from '../ui/panel-message.tsx';
import { token } from './api.ts';
import { checkHealth } from './query-client.ts';

export function TokenPrompt(): ReactElement {
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();

  async function connect(): Promise<void> {
    if (!/^[!-~]+$/.test(text.trim())) return setError('A token is ASCII letters, digits and signs, with no spaces.');
    token.set(text.trim());
    await checkHealth();
    // The right one takes this form away.
    setError('The server does not know this token.');
  }

  return (
    <PanelMessage title="This server needs its token">
      <p>
        It is the <code>TIMEGRAIN_TOKEN</code> that the server was started with. This tab remembers it until it is
        closed.
      </p>
      <form className="line-form" onSubmit={(event) => (event.preventDefault(), void connect())}>
        <TextField
          label="Token"
          type="password"
          value={text}
          error={error}
          onChange={(value) => (setText(value), setError(undefined))}
        />
        <button className="button primary">Connect</button>
      </form>
    </PanelMessage>
  );
}
