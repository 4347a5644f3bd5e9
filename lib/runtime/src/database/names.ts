// Names are camelCase in code and snake_case in SQL. Kysely's plugin copies each query's whole tree to
// rename them, which costs more than SQLite's work, so the compilers rename them as they write.
import {
  CamelCasePlugin,
  type IdentifierNode,
  type PluginTransformQueryArgs,
  type RootOperationNode,
} from "kysely";

class Names extends CamelCasePlugin {
  override transformQuery({ node }: PluginTransformQueryArgs): RootOperationNode {
    return node;
  }

  inSql(node: IdentifierNode): IdentifierNode {
    return { kind: node.kind, name: this.snakeCase(node.name) };
  }
}

export const names: Names = new Names();
