# yaml-language-server: $schema=../dist/schemas/site.json
# An example: the club, its members and its addresses are made up.

# Part of every award's permanent address, so choose it before you publish.
url: https://badges.example.org/club/
# Makes award addresses unguessable. Use a random value of your own, and never change it.
idSeed: 7c1f4be09a5d43e2b86f0d3a91c57e24
language: en
timezone: Europe/Berlin # what a bare date means
# accent: "#0b6e4f" # your colour, for links and buttons
pageSize: 8 # earners on each page of a badge's roll; small here, to show the paging

issuer:
  name: Example Robotics Club
  email: club@example.org # public
  url: https://example.org/robotics/
  description: >-
    We meet every Thursday to build robots, break them and find out why.
    Each badge stands for work that a member showed to a mentor.
  image: logo.svg
  extensions:
    licence: CC-BY

# Other badge lists that this site's index points to.
lists:
  - https://juniors.example.org/badges/list.json
