// Preloaded into the bot, so that its minute of patience passes in three seconds.
const now = performance.now.bind(performance);
performance.now = () => 20 * now();
