"""Whose transport decides the speed of a lean hydrogen flame."""

import polygas_cantera as pg

(point,) = pg.flame_sweep("h2o2.yaml", "H2", 0.6, sensitivity=True)
print(f"{point.polygas.speed:.3f} m/s; d ln(speed)/d ln(property):")
for entry in point.sensitivities[:8]:
    print(f"{entry.value:+.3f}  {entry.name:10} {entry.property:13} {entry.source}")
print(f"The speed is uncertain by {point.speed_uncertainty:.1f} % from transport.")
