from django.contrib import admin
from django.urls import include, path

urlpatterns = [
    path("admin/", admin.site.urls),
    path("", include("designs.urls")),
]
handler400 = "designs.limits.sizes.bad_request"
handler500 = "steelweb.faults.server_error"
