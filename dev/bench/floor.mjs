// The least that a discord.js bot can do with the same traffic: defer, download, edit with two files.
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { get } from "node:http";
import { Client, Events } from "discord.js";

const picture = randomBytes(12_000);
// With the default global limit of 50 requests a second, the floor would be easy to beat.
const client = new Client({
  intents: [],
  rest: { api: process.env.DISCORD_API_URL, globalRequestsPerSecond: Infinity },
});

client.on(Events.InteractionCreate, async (interaction) => {
  await interaction.deferReply();
  const [response] = await once(get(interaction.options.getAttachment("archivo").url), "response");
  const files = [
    { name: "caso.in", attachment: Buffer.concat(await response.toArray()) },
    { name: "ruta.png", attachment: picture },
  ];
  await interaction.editReply({ content: "fixed text", files });
});
client.once(Events.ClientReady, () => console.log("ready as floor"));
await client.login(process.env.DISCORD_TOKEN);
