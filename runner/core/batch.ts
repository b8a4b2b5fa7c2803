type SendAll<Request, Reply> = (requests: readonly Request[]) => Promise<Reply[]>;

/** Joins the calls that are made in one turn of the event loop into one call, and gives each its own replies. */
export function batched<Request, Reply>(send: SendAll<Request, Reply>): SendAll<Request, Reply> {
  let batch: { requests: Request[]; replies: Promise<Reply[]> } | undefined;
  return async (own) => {
    if (own.length === 0) return [];
    if (!batch) {
      const requests: Request[] = [];
      const replies = new Promise((resolve) => setImmediate(resolve)).then(() => {
        batch = undefined;
        return send(requests);
      });
      batch = { requests, replies };
    }
    const start = batch.requests.length;
    for (const request of own) batch.requests.push(request);
    return (await batch.replies).slice(start, start + own.length);
  };
}
