from django.urls import path

from designs.views import api, home, solving

urlpatterns = [
    path("", home.home, name="home"),
    path("solve/<slug:kind>/", solving.solve_page, name="solve"),
    path("api/solve", api.solve_problems, name="api-solve"),
    path("healthz", api.health, name="health"),
]
