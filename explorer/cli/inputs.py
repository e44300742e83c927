"""From FILE and the options about it to instances, one after the other."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

from explorer.graphs import samples
from explorer.graphs.build import with_ends, with_terminals
from explorer.graphs.instance import InputError, Instance
from explorer.graphs.limits import MAX_BYTES
from explorer.graphs.readers import Reading, read


def readings(options: Namespace) -> Iterator[Reading]:
    """A file comes before a sample of the same name."""
    name = options.file
    if options.T is not None and (options.s, options.t) != (None, None):
        raise InputError("A T-tour has no s and t: give either -T, or -s and -t.")
    if name == "-":
        if sys.stdin is None:
            raise InputError("Standard input is closed.")
        return read(sys.stdin.buffer.read(MAX_BYTES + 1), format=options.input_format)
    if name in samples.sample_names() and not Path(name).is_file():
        return iter([Reading(samples.load_sample(name))])
    try:
        with open(name, "rb") as file:
            return read(file.read(MAX_BYTES + 1), name, options.input_format)
    except FileNotFoundError:
        known = ", ".join(samples.sample_names())
        raise InputError(f"There is no file or sample “{name}”. The samples: {known}.") from None
    except OSError as error:
        raise InputError(f"Cannot read “{name}”: {error.strerror}.") from None


def instance_of(reading: Reading, options: Namespace) -> Instance:
    instance = reading.instance()
    if options.T is not None:
        return with_terminals(instance, options.T)
    return with_ends(instance, options.s, options.t)
