// Preloaded into a measured process, to report its memory when asked.
process.on("message", () => {
  const peak = process.resourceUsage().maxRSS * 1024;
  globalThis.gc();
  process.send({ peak, ...process.memoryUsage() });
});
