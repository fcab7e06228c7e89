this.split <- this.inherit("scripts/skills/skill", {})
