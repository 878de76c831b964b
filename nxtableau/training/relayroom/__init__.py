"""What the relay room shows, as data: racks, stroomloopschema's and the sets of the bandschrijver."""
