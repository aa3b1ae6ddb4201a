/**
 * A listener for uncaught errors that hears each one once. In a worker, Node 22 tells of a timer's
 * error twice in a row, and the second time without the context that shows whose timer it was.
 */
export function onceEach(listener: (error: unknown) => void): (error: unknown) => void {
  const heard = new Set<unknown>();
  return (error) => {
    if (heard.has(error)) return;
    heard.add(error);
    setImmediate(() => heard.delete(error));
    listener(error);
  };
}
