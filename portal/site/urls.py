from django.urls import path
from drf_spectacular.views import SpectacularJSONAPIView, SpectacularSwaggerSplitView

from portal.site import registration, views, welcome

urlpatterns = [
    path("", views.home, name="home"),
    path("search/", views.search, name="search"),
    path("pages/", views.pages, name="pages"),
    path("glossary/", views.glossary, name="glossary"),
    path("act-for/", views.act_for, name="act-for"),
    path("join/<str:secret>/", views.join, name="join"),
    path("welcome/<str:secret>/", welcome.welcome, name="welcome"),
    path("demo/mail/", views.demo_mail, name="demo-mail"),
    path("api/v1/", SpectacularSwaggerSplitView.as_view(url_name="api-schema"), name="api-reference"),
    path("api/v1/schema/", SpectacularJSONAPIView.as_view(), name="api-schema"),
    path("api/v1/register/", registration.Register.as_view(), name="api-register"),
    path("api/v1/join/", registration.Join.as_view(), name="api-join"),
    path("api/v1/reset-password/", registration.ResetPassword.as_view(), name="api-reset-password"),
]
