// npm runs this after `npm install` in a clone, and so for an install from git. It knows nothing of the workspace.
if (!process.env.npm_config_user_agent?.startsWith('pnpm')) await import('./setup.mjs');
