// Types as TypeScript prints them. TypeDoc's own text drops some parts, such as the type parameters of a returned function.
import { type Application, Converter, type Reflection, type SignatureReflection } from "typedoc";
import ts from "typescript";

const texts = new WeakMap<Reflection, string>();
const returns = new WeakMap<SignatureReflection, string>();
const printer = ts.createPrinter({ removeComments: true });
const { NoTruncation, UseAliasDefinedOutsideCurrentScope, IgnoreErrors } = ts.NodeBuilderFlags;
const FLAGS: ts.NodeBuilderFlags = NoTruncation | UseAliasDefinedOutsideCurrentScope | IgnoreErrors;

function print(node: ts.Node | undefined, within: ts.Node): string {
  const text = node ? printer.printNode(ts.EmitHint.Unspecified, node, within.getSourceFile()) : "";
  // TypeScript writes the path of a type that the file does not import.
  return text.replace(/import\(".*?"\)\.|^export /g, "").replace(/\s+/g, " ");
}

/** Notes the text of each signature, parameter, field and type alias, while TypeDoc reads them. */
export function recordTypes({ converter }: Application): void {
  converter.on(Converter.EVENT_CREATE_SIGNATURE, ({ checker }, reflection, declaration, signature) => {
    if (!signature || !declaration) return;
    const node = checker.signatureToSignatureDeclaration(
      signature,
      ts.SyntaxKind.CallSignature,
      declaration,
      FLAGS,
    );
    texts.set(reflection, print(node, declaration));
    reflection.parameters?.forEach((parameter, i) =>
      texts.set(parameter, print(node?.parameters[i]?.type, declaration)),
    );
    returns.set(reflection, print(node?.type, declaration));
  });
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    const node = context.getSymbolFromReflection(reflection)?.declarations?.[0];
    if (node && ts.isPropertySignature(node)) texts.set(reflection, print(node.type, node));
    if (node && (ts.isMethodSignature(node) || ts.isTypeAliasDeclaration(node)))
      texts.set(reflection, print(node, node));
  });
}

/** A whole signature without its name, the type of a parameter or a field, or the declaration of a method or an alias. */
export const textOf = (reflection: Reflection): string => texts.get(reflection) ?? "";

export const resultOf = (signature: SignatureReflection): string => returns.get(signature) ?? "";
