import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { chromium } from '@playwright/test';
import { launchOptions } from '../browser';

interface Reply {
  id?: number;
  result?: unknown;
  error?: { message: string };
}

/**
 * Chromium, driven over the DevTools protocol with no debugger in its pages. Playwright attaches one, and V8
 * then parses a script again for each `Error` that it makes. React makes some as it starts.
 */
export class BareBrowser {
  private readonly profile = mkdtempSync(join(tmpdir(), 'watermark-lab-'));
  private readonly replies = new EventEmitter();
  private readonly process;
  private sent = 0;

  constructor() {
    const { executablePath = chromium.executablePath(), args = [] } = launchOptions();
    const own = [
      '--headless',
      '--no-first-run',
      '--remote-debugging-pipe',
      `--user-data-dir=${this.profile}`,
    ];
    const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
    this.process = spawn(executablePath, [...args, ...own, ...asRoot, 'about:blank'], {
      stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
    });
    let unread = '';
    (this.process.stdio[4] as Readable).setEncoding('utf8').on('data', (text: string) => {
      const messages = (unread + text).split('\0');
      unread = messages.pop() ?? '';
      for (const reply of messages.map((message): Reply => JSON.parse(message)))
        this.replies.emit(String(reply.id), reply);
    });
  }

  async send<Result>(method: string, params: object = {}, sessionId?: string): Promise<Result> {
    const id = ++this.sent;
    (this.process.stdio[3] as Writable).write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    const [{ result, error }] = (await once(this.replies, String(id), {
      signal: AbortSignal.timeout(60_000),
    })) as [Reply];
    if (error) throw new Error(`${method}: ${error.message}`);
    return result as Result;
  }

  async close(): Promise<void> {
    await Promise.all([once(this.process, 'exit'), this.send('Browser.close')]);
    rmSync(this.profile, { recursive: true, maxRetries: 5 });
  }
}
