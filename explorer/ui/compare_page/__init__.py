"""The three parts of the compare page."""

from explorer.graphs.instance import Instance
from explorer.ui.compare_page import side_by_side, steps
from explorer.ui.jobs import job_ahead
from explorer.yardsticks.comparison import compare


def prepare(instance: Instance, block: int) -> None:
    """What the page needs with its usual settings."""
    if instance.terminals is None and (comparison := job_ahead(compare, instance)):
        side_by_side.prepare(comparison)
        steps.prepare(comparison, block)
