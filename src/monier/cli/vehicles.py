"""`monier vehicles`."""

import click

from monier.members.vehicle_files import VehicleError
from monier.members.vehicles import bundled_vehicles, find_vehicle
from monier.reports.terminal import console_on


@click.command("vehicles")
@click.argument("name", required=False)
def command(name: str | None) -> None:
    """List the bundled vehicles, or print one as a file to start your own from."""
    import yaml  # noqa: PLC0415

    bundled = bundled_vehicles()
    if name is None:
        width = max(len(vehicle.name) for vehicle, _ in bundled) + 2
        lines = [f"{v.name:{width}}{v.status:15}{v.title}" for v, _ in bundled]
        lines += ["", "`monier vehicles NAME` shows the loads of one, and their source."]
    else:
        try:
            wanted = find_vehicle(name)
        except VehicleError as error:
            raise click.UsageError(str(error)) from error
        typed = (
            data
            for vehicle, data in bundled
            if vehicle.source == wanted.source and wanted.patterns[0] in vehicle.patterns
            if wanted.name.startswith(vehicle.name)
        )
        if (data := next(typed, None)) is None:
            lines = [f"{name} holds the vehicle {wanted.name}, and has no faults."]
        else:
            own = {key: value for key, value in data.items() if key != "aliases"}
            text = yaml.safe_dump(own, sort_keys=False, default_flow_style=None, allow_unicode=True)
            lines = text.splitlines()
    console_on().print("\n".join(lines), soft_wrap=True)
