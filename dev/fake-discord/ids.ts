export const APPLICATION_ID = "100000000000000001";
export const CHANNEL_ID = "100000000000000002";
export const GUILD_ID = "100000000000000003";
export const STUDENT_ID = "100000000000000004";
export const BOT_TOKEN = "fake-bot.token-for.the-loopback-discord";

export const BOT_USER = { id: APPLICATION_ID, username: "canjeando-millas", discriminator: "0", bot: true };

let last = 1_400_000_000_000_000_000n;

export function snowflake(): string {
  return String(++last);
}
