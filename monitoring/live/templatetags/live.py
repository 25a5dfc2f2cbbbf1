from django import template

from monitoring.live.tiles import tiles

register = template.Library()
register.filter(tiles)
