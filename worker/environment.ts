/** The bindings of wrangler.toml. They are optional, so that the app also runs in Node. */
export interface Environment {
  Bindings: {
    ASSETS?: Fetcher;
    RATE_LIMITER?: RateLimit;
    WORK_LIMITER?: RateLimit;
    BUILD?: WorkerVersionMetadata;
  };
}
