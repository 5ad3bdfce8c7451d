"""Runs the user's files, a statement at a time, so that failing demo code can be passed over."""
from __future__ import annotations

import __future__
import ast
import sys
from types import CodeType, ModuleType, SimpleNamespace
from typing import Any, Callable, Container

from .channel import Message
from .demo import actions, trials
from .outline import Outline, bound_by
from .syntax import parse, reject_python_2, reject_python_2_module
from .thrown import describe_thrown

Names = dict[str, Any]
Failure = tuple[ast.stmt, Message, BaseException]
Rewrite = Callable[[ast.Module, str], None]

# Annotations may name what is not there yet, or what only a later Python has.
FLAGS = __future__.annotations.compiler_flag


class File:
    """One of the user's files, parsed once and run for each load."""

    def __init__(self, path: str, text: str, rewrite: Rewrite | None) -> None:
        self.path = path
        tree = parse(path, text)
        self.outline = Outline(tree)
        self.needed = self.outline.needed()
        functions = self.outline.functions
        defined = bound_by(tree) | {name.rpartition(".")[2] for name in functions}
        reject_python_2(path, (functions[n] for n in functions if n in self.needed), defined)
        demo = actions(tree, self.needed)
        self.demo: dict[str, Container[ast.stmt]] = {
            "nothing": [],
            "trials": trials(demo, self.outline),
            "actions": demo,
        }
        self.running: Message | None = None
        if rewrite:
            rewrite(tree, path)
        self._statements = [(each, self._compile(each)) for each in tree.body]

    def _compile(self, statement: ast.stmt) -> CodeType:
        code: CodeType = compile(ast.Module([statement], []), self.path, "exec", FLAGS, True)
        return code

    def run(self, module: ModuleType, node_class_names: list[str], skip: str) -> list[Message]:
        """Gives notes on what was passed over. Raises what the functions cannot do without."""
        names = vars(module)
        sys.modules[module.__name__] = module
        node_classes = {name: names[name] for name in node_class_names}
        failures = []
        notes: list[Message] = []
        for statement, code in self._statements:
            if statement in self.demo[skip]:
                continue
            place = self.running = {"file": self.path, "line": statement.lineno}
            try:
                exec(code, names)
            except MemoryError:
                raise
            except BaseException as error:
                if isinstance(error, ImportError):
                    stand_in = self._stand_in(statement, names, node_classes)
                    if stand_in:
                        notes.append({"type": "stand-in", "name": stand_in})
                        if bound_by(statement) <= {*names, "*"}:
                            continue
                failures.append((statement, place, error))
        self.running = None
        return notes + self._excuse(failures, names)

    def _excuse(self, failures: list[Failure], names: Names) -> list[Message]:
        notes = []
        unmade: set[str] = set()
        for statement, place, failure in failures:
            if (bound_by(statement) & self.needed) - names.keys() or not self.outline.functions:
                reject_python_2_module(failure, self.path, statement.lineno)
                raise failure
            follows = isinstance(failure, NameError) and unmade & {*str(failure).split("'")}
            if not isinstance(failure, SystemExit) and not follows:
                notes.append({"type": "demo", "text": describe_thrown(failure), "place": place})
            unmade |= bound_by(statement)
        return notes

    def _stand_in(self, statement: ast.stmt, names: Names, given: Names) -> str | None:
        """Gives the judge's node class in place of one that is not found, and names its module."""
        if isinstance(statement, ast.Import):
            module = statement.names[0]
            used = self.outline.attributes_of(module.asname or module.name)
            if not used or not used.issubset(given):
                return None
            names[module.asname or module.name] = SimpleNamespace(**given)
            return module.name
        if not isinstance(statement, ast.ImportFrom):
            return None
        wanted = [each for each in statement.names if each.name in (*given, "*")]
        names.update((each.asname, given[each.name]) for each in wanted if each.asname)
        return "." * statement.level + (statement.module or "") if wanted else None
