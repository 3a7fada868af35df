declare module '@11ty/eleventy' {
  interface Options {
    configPath: false;
    quietMode?: boolean;
    runMode?: 'build' | 'serve';
    config(eleventyConfig: {
      addPlugin<Settings>(plugin: (config: never, settings: Settings) => void, settings: Settings): void;
      setTemplateFormats(formats: string[]): void;
      setUseGitIgnore(use: boolean): void;
    }): void;
  }

  export default class Eleventy {
    constructor(input: string, output: string, options: Options);
    watcher: { on(event: 'unlink', listener: (path: string) => void): void };
    init(): Promise<void>;
    disableLogger(): void;
    write(): Promise<unknown>;
    /** Resolves to the function that rebuilds for a changed path. */
    watch(): Promise<(path: string) => Promise<void>>;
  }
}
