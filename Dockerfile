FROM node:26-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
# Without --ignore-scripts, `prepare` would try to build before the source is here.
RUN npm ci --ignore-scripts
COPY tsconfig.json tsconfig.build.json copy-sources.js ./
COPY commands commands
COPY src src
RUN npm run build && npm ci --omit=dev --ignore-scripts

FROM node:26-slim
ENV NODE_ENV=production
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
USER node
# No shell or npm in between, so that SIGTERM reaches the bot.
CMD ["node", "dist/src/cli/main.js", "bot"]
