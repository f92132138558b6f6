import { startServer } from './start-server.js';

export default async function startSharedServer() {
  const server = await startServer();
  process.env.TIMEGRAIN_TEST_URL = server.url;
  return () => server.stop('SIGKILL');
}
