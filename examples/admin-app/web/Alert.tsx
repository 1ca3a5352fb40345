export function Alert({ error }: { error?: Error }) {
  return error && <p role="alert">{error.message}</p>;
}
