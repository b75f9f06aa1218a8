import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** Compiles and bundles the product into a folder of its own, which also holds all that the tests write. */
export default function setup(project) {
  const root = mkdtempSync(join(tmpdir(), 'platecut-test-'));
  for (const file of ['package.json', 'docs/plan.schema.json']) cpSync(file, join(root, file));
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction');
  const flags = ['--noCheck', '--declaration', 'false', '--outDir', join(root, 'dist')];
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...flags], { stdio: 'inherit' });
  const bundling = ['build', '--config', 'vite.node.config.ts', '--logLevel', 'warn', '--outDir', join(root, 'dist')];
  execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', ...bundling], { stdio: 'inherit' });
  project.provide('product', root);
  return () => rmSync(root, { recursive: true, force: true });
}
