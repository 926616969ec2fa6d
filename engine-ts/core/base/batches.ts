/** For a host: hands `runAll` the calls that are begun together. It answers in the same order. */
export function inBatches<Input, Output>(
  runAll: (inputs: readonly Input[]) => Promise<readonly Output[]>,
): (input: Input) => Promise<Output> {
  const inputs: Input[] = [];
  let outputs: Promise<readonly Output[]>;
  return async (input) => {
    const index = inputs.push(input) - 1;
    if (index === 0) outputs = Promise.resolve().then(() => runAll(inputs.splice(0)));
    return (await outputs)[index] as Output;
  };
}
