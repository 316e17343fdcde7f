"""What runs in the reader's browser, in the worker that `worker.js` starts."""
