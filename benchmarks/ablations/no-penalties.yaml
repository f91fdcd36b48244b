controls: { remove: [adaptive-penalties] }
