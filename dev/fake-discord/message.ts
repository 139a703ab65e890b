import type { Cdn, StoredFile, UserFile } from "./cdn.js";
import { APPLICATION_ID, BOT_USER, CHANNEL_ID, snowflake } from "./ids.js";
import { ApiError, type Embed, EPHEMERAL, type MessageBody, type Row } from "./rules.js";

const UPLOAD_LIMIT = 10 * 1024 * 1024;
const LOADING = 128;

const referenceTo = ({ name }: StoredFile) => `attachment://${name}`;

/** A message of the bot's. It starts as "thinking…". */
export class Message {
  readonly id = snowflake();
  content = "";
  embeds: Embed[] = [];
  components: Row[] = [];
  files: StoredFile[] = [];
  loading = true;
  /** Discord's default, unless the request turns it off. */
  canPing = true;

  constructor(
    private readonly cdn: Cdn,
    readonly isPrivate: boolean,
  ) {}

  /** Fields left out stay, except that a list of attachments or any upload drops the files not listed. */
  apply(body: MessageBody, uploads: UserFile[]): void {
    if (uploads.some(({ bytes }) => bytes.length > UPLOAD_LIMIT))
      throw new ApiError(413, 40005, "Request entity too large");
    const listed = (id: string) => body.attachments?.find((attachment) => attachment.id === id);
    const kept =
      body.attachments || uploads.length > 0 ? this.files.filter(({ id }) => listed(id)) : this.files;
    const files = [
      ...kept,
      ...uploads.map((file, index) => this.cdn.store(file, listed(String(index))?.description)),
    ];
    const { content = this.content, embeds = this.embeds, components = this.components } = body;
    if (!content && embeds.length + files.length === 0)
      throw new ApiError(400, 50006, "Cannot send an empty message");
    if (embeds.some(({ image }) => image && !files.map(referenceTo).includes(image.url))) {
      throw new ApiError(400, 50035, "Invalid Form Body: an embed's image is not among the attachments");
    }
    Object.assign(this, { content, embeds, components, files, loading: false });
    this.canPing = body.allowed_mentions?.parse.length !== 0;
  }

  /** As the API gives it: links are signed anew, and a file that an embed shows is not an attachment. */
  toJSON() {
    const shownBy = ({ image }: Embed) => this.files.find((file) => referenceTo(file) === image?.url);
    const shown = this.embeds.map(shownBy);
    return {
      id: this.id,
      type: 20,
      channel_id: CHANNEL_ID,
      author: BOT_USER,
      webhook_id: APPLICATION_ID,
      timestamp: new Date(0).toISOString(),
      flags: (this.isPrivate ? EPHEMERAL : 0) | (this.loading ? LOADING : 0),
      content: this.content,
      embeds: this.embeds.map((embed, index) => ({
        ...embed,
        image: shown[index] && this.cdn.describe(shown[index]),
      })),
      components: this.components,
      attachments: this.files.filter((file) => !shown.includes(file)).map((file) => this.cdn.describe(file)),
    };
  }
}
