"""The `navlib` command."""

import argparse
import sys
from pathlib import Path

from navlib.course import launch, workfolder
from navlib.validity import InputError


def _start(arguments: argparse.Namespace, options: list[str]) -> int:
    folder = arguments.folder
    done = workfolder.copy_lessons(folder)
    fresh = sum(state in ("copied", "updated") for state in done.values())
    print(f"Your lessons are in {folder.resolve()} ({fresh} copied just now).")
    for name in (name for name, state in done.items() if state == "kept"):
        print(f"Kept your {name}. To get the latest version too, rename yours and start again.")
    if arguments.copy_only:
        return 0
    return launch.serve(launch.lab_command(folder, min(done), options))


def _refresh(arguments: argparse.Namespace, _options: list[str]) -> int:
    from navlib.course.refresh import refresh

    for path in arguments.notebooks or workfolder.lessons():
        print(f"{path.name}: {'rewritten' if refresh(path) else 'unchanged'}", flush=True)
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser("navlib", description="The Ship Design Workbook.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    start = commands.add_parser(
        "start",
        help="copy the lessons to a folder of your own and open them",
        epilog="Other options, such as --no-browser or --port 8890, pass to JupyterLab.",
        allow_abbrev=False,
    )
    start.add_argument("folder", nargs="?", type=Path, default=Path("my-workbook"))
    start.add_argument("--copy-only", action="store_true", help="stop after the copy")
    start.set_defaults(run=_start, serves=True)

    refresh = commands.add_parser("refresh", help="for authors: re-run lessons, store the outputs")
    refresh.add_argument("notebooks", nargs="*", type=Path, help="default: every original lesson")
    refresh.set_defaults(run=_refresh)
    return parser


def _joined(words: list[str]) -> list[str]:
    """Write `--port 8890` as `--port=8890`, so that the value is not taken for the folder."""
    joined: list[str] = []
    for word in words:
        last = joined[-1] if joined else ""
        valued = last in (
            "--port",
            "--ip",
            "--browser",
            "--config",
            "--log-level",
            "--port-retries",
        )
        if valued or (last.startswith("--") and "." in last and "=" not in last):
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined


def main(words: list[str] | None = None) -> int:
    """Run one command, and return its exit code."""
    parser = _parser()
    arguments, options = parser.parse_known_args(_joined(sys.argv[1:] if words is None else words))
    if options and not getattr(arguments, "serves", False):
        parser.error(f"unrecognised arguments: {' '.join(options)}")
    try:
        return arguments.run(arguments, options)
    except (InputError, OSError) as error:
        print(f"navlib: {error}", file=sys.stderr)
        return 1
