controls: { remove: [regional-restarts] }
