/** What wrangler.toml binds. The app also runs without, as it does in Node. */
export interface Environment {
  Bindings: {
    RATE_LIMITER?: RateLimit;
    WORK_LIMITER?: RateLimit;
    BUILD?: WorkerVersionMetadata;
  };
}
