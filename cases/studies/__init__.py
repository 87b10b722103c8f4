"""The studies that `symvof verify` runs. Each compares shipped cases with their references."""

from symvof.verify import Study

from . import bubbles, capillarity, marangoni, spheres, topology, transport, walls, wetting

STUDIES = (
    Study("expanding-drop", transport.expanding_drop),
    Study("rotating-disc", transport.rotating_disc),
    Study("reversed-vortex", transport.reversed_vortex),
    Study("sphere-mixed", spheres.mixed_kinetics),
    Study("sphere-diffusion-limited", spheres.diffusion_limited),
    Study("sphere-freundlich", spheres.freundlich),
    Study("sphere-rescaled", spheres.rescaled),
    Study("wall-sorption", walls.wall_sorption),
    Study("marangoni-drop", marangoni.marangoni_drop),
    Study("hysing-1", bubbles.hysing_1),
    Study("hysing-2", bubbles.hysing_2),
    Study("surfactant-bubble", bubbles.surfactant_bubble),
    Study("planar-surfactant-bubble", bubbles.planar_surfactant_bubble, slow=True),
    Study("static-drop", capillarity.static_drop),
    Study("resting-bubble", capillarity.resting_bubble),
    Study("oscillating-drop", capillarity.oscillating_drop),
    Study("carried-drop", transport.carried_drop),
    Study("sessile-drop", wetting.sessile_drop),
    Study("inkjet-drop", wetting.inkjet_drop),
    Study("pinch-off", topology.pinch_off),
    Study("coalescence", topology.coalescence),
    Study("bubble-3d", bubbles.bubble_3d, slow=True),
    Study("sheared-drop", marangoni.sheared_drop, slow=True),
)
