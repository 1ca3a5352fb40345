/** The tabs of one origin, which share one cookie. */
export interface Tabs<News> {
  /** Tells every tab, this one included. */
  tell(news: News): void;
  /** Runs in one tab at a time, so that none sends a cookie which another is replacing. */
  exclusively<T>(work: () => Promise<T>): Promise<T>;
  /** The same, but the work is skipped if a tab that went first has told its news. */
  unlessTold(work: () => Promise<void>): Promise<void>;
}

/** A lock can be handed on before the message of its last holder has arrived. */
const DELIVERY_MS = 200;

export function joinTabs<News>(name: string, onNews: (news: News) => void): Tabs<News> {
  if (!navigator.locks) throw new Error("A session needs a page on https, or on localhost.");
  const channel = new BroadcastChannel(name);
  let heard = 0;

  function hear(news: News): void {
    heard++;
    onNews(news);
  }

  async function exclusively<T>(work: () => Promise<T>): Promise<T> {
    return await navigator.locks.request(name, work);
  }

  channel.onmessage = ({ data }) => hear(data);
  return {
    tell(news) {
      channel.postMessage(news);
      hear(news);
    },
    exclusively,
    async unlessTold(work) {
      const before = heard;
      const wasFree = await navigator.locks.request(name, { ifAvailable: true }, async (lock) => {
        if (lock) await work();
        return lock !== null;
      });
      if (wasFree) return;
      await exclusively(async () => {
        if (heard === before) await new Promise((resume) => setTimeout(resume, DELIVERY_MS));
        if (heard === before) await work();
      });
    },
  };
}
