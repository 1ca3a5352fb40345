// Swagger UI puts each operation's link inside its button, where no keyboard or screen reader can
// tell them apart. Opening an operation still puts its address in the address bar.
const plainLinks = ({ React }) => ({
  components: { DeepLink: ({ text }) => React.createElement("span", null, text) },
});

// It gives the list for a boolean parameter no label.
const labelledBooleans = ({ React }) => ({
  wrapComponents: {
    JsonSchema_boolean: (Original) => (props) =>
      React.createElement("label", { "aria-label": props.description }, React.createElement(Original, props)),
  },
});

SwaggerUIBundle({
  url: "/openapi.yaml",
  dom_id: "#docs",
  deepLinking: true,
  validatorUrl: null,
  plugins: [plainLinks, labelledBooleans],
});
