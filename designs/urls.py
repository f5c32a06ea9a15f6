from django.urls import path

from designs.views import api, home, solving, tables

urlpatterns = [
    path("", home.home, name="home"),
    path("solve/<slug:kind>/", solving.solve_page, name="solve"),
    path("shapes/", tables.shapes, name="shapes"),
    path("shapes/<path:name>/", tables.shape, name="shape"),
    path("steels/", tables.steels, name="steels"),
    path("bolts/", tables.bolts, name="bolts"),
    path("api/solve", api.solve_problems, name="api-solve"),
    path("healthz", api.health, name="health"),
]
