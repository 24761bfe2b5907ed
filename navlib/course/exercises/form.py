"""Exercises of lesson 01."""

from math import floor

from navlib.course.exercise import Answers, exercise
from navlib.sizing.form import tonnes_per_cm
from navlib.units import SEA_WATER


@exercise("t")
def moulded_displacement(
    length: float = 135, beam: float = 22, draught: float = 7.2, block: float = 0.74
) -> Answers:
    volume = length * beam * draught * block
    return SEA_WATER * volume, {
        "That is the volume in m³. Multiply by the density of sea water.": volume,
        "Tonnes are cubic metres times the density, not divided by it.": volume / SEA_WATER,
        "That is the whole box: the block coefficient is missing.": SEA_WATER * volume / block,
    }


@exercise("t")
def deadweight_from_draughts(
    length: float = 110,
    beam: float = 17,
    light: float = 2.4,
    light_block: float = 0.66,
    loaded: float = 6.8,
    block: float = 0.76,
) -> Answers:
    each = SEA_WATER * length * beam
    right = each * (loaded * block - light * light_block)
    return right, {
        "The density of sea water is missing.": right / SEA_WATER,
        "That is the loaded displacement. Take off the lightship.": each * loaded * block,
        "Each draught has a block coefficient of its own.": each * (loaded - light) * block,
    }


@exercise("t/cm")
def immersion(length: float = 140, beam: float = 23, waterplane: float = 0.84) -> Answers:
    right = tonnes_per_cm(length * beam * waterplane)
    return right, {
        "The density of sea water is missing.": right / SEA_WATER,
        "That is per metre. One centimetre is 0.01 m.": 100 * right,
        "The waterplane does not fill the rectangle L × B.": right / waterplane,
    }


@exercise("t")
def river_to_sea(
    length: float = 105, beam: float = 16, draught: float = 6.4, block: float = 0.73
) -> Answers:
    volume = length * beam * draught * block
    return (SEA_WATER - 1) * volume, {
        "That is the whole displacement at sea. Take off the one in the river.": SEA_WATER * volume,
        "The volume is the same in both. Apply the densities to it once.": volume
        * (1 - 1 / SEA_WATER),
        "The block coefficient is missing.": (SEA_WATER - 1) * volume / block,
    }


@exercise("t")
def sea_to_river(displacement: float = 16_400) -> Answers:
    return displacement * (1 - 1 / SEA_WATER), {
        "The difference of density applies to the volume, not to the weight.": 0.025 * displacement,
        "That is the displacement in the river. How much less is it?": displacement / SEA_WATER,
    }


@exercise("persons")
def lifeboat(
    length: float = 8.5,
    beam: float = 2.8,
    depth: float = 1.2,
    block: float = 0.6,
    space: float = 0.283,
) -> Answers:
    room = length * beam * depth * block / space
    return floor(room), {
        "Round down: there is no room for the last person.": floor(room) + 1,
        "Count whole persons only.": room,
        "A boat is not a box: the block coefficient is missing.": floor(room / block),
    }


@exercise("m²")
def midship_area(
    beam: float = 26, draught: float = 9.5, block: float = 0.7, prismatic: float = 0.72
) -> Answers:
    return beam * draught * block / prismatic, {
        "That uses CB in place of CM.": beam * draught * block,
        "CB is CM times CP, so CM is CB divided by CP.": beam * draught * block * prismatic,
        "The ratio is upside down: CM cannot exceed 1.": beam * draught * prismatic / block,
    }
