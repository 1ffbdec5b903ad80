import { CommentTag, Converter, ReflectionKind } from "typedoc";

/**
 * Lists the functions that have both call styles among the functions. They are constants in the source, which TypeDoc
 * would list as variables.
 * @param {import("typedoc").Application} app
 * @returns {void}
 */
export function load(app) {
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    const declaration = context.getSymbolFromReflection(reflection)?.valueDeclaration;
    if (!declaration || !reflection.kindOf(ReflectionKind.Variable)) return;
    if (context.checker.getTypeAtLocation(declaration).getCallSignatures().length === 0) return;
    reflection.comment?.blockTags.push(new CommentTag("@group", [{ kind: "text", text: "Functions" }]));
  });
}
