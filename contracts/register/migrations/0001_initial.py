import django.core.serializers.json
import django.core.validators
import django.db.models.deletion
import django.db.models.functions.text
import django.utils.timezone
from decimal import Decimal
from django.db import migrations, models


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        ('accounts', '0001_initial'),
    ]

    operations = [
        migrations.CreateModel(
            name='Asset',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('name', models.CharField(max_length=200)),
                ('owner', models.CharField(blank=True, help_text='If it is not your company.', max_length=200)),
                ('technology', models.CharField(choices=[('battery', 'Battery'), ('pumped-storage', 'Pumped storage'), ('hydro', 'Hydro'), ('gas-turbine', 'Gas turbine'), ('engine', 'Reciprocating engine'), ('steam', 'Steam turbine'), ('wind', 'Wind'), ('solar', 'Solar'), ('demand', 'Demand response'), ('other', 'Other')], max_length=15)),
                ('fuel', models.CharField(blank=True, max_length=100)),
                ('generation_mw', models.DecimalField(decimal_places=3, default=0, max_digits=7, validators=[django.core.validators.MinValueValidator(Decimal('0')), django.core.validators.MaxValueValidator(Decimal('5000'))], verbose_name='generation capacity (MW)')),
                ('demand_mw', models.DecimalField(decimal_places=3, default=0, max_digits=7, validators=[django.core.validators.MinValueValidator(Decimal('0')), django.core.validators.MaxValueValidator(Decimal('5000'))], verbose_name='demand capacity (MW)')),
                ('energy_mwh', models.DecimalField(blank=True, decimal_places=3, help_text='For an energy-limited asset, such as a battery.', max_digits=9, null=True, validators=[django.core.validators.MinValueValidator(Decimal('0.001')), django.core.validators.MaxValueValidator(Decimal('100000'))], verbose_name='energy capacity (MWh)')),
                ('connection', models.CharField(choices=[('distribution', 'Distribution'), ('transmission', 'Transmission')], default='distribution', max_length=12)),
                ('flexible_connection', models.CharField(blank=True, help_text='Any active network management scheme, or other limit in the connection agreement.', max_length=500, verbose_name='flexible-connection condition')),
                ('postcode', models.CharField(max_length=10)),
                ('latitude', models.FloatField(blank=True, null=True, validators=[django.core.validators.MinValueValidator(Decimal('49')), django.core.validators.MaxValueValidator(Decimal('62'))])),
                ('longitude', models.FloatField(blank=True, null=True, validators=[django.core.validators.MinValueValidator(Decimal('-9')), django.core.validators.MaxValueValidator(Decimal('4'))])),
                ('grid_supply_point', models.CharField(blank=True, max_length=100)),
                ('gsp_group', models.CharField(choices=[('_A', '_A Eastern'), ('_B', '_B East Midlands'), ('_C', '_C London'), ('_D', '_D Merseyside and North Wales'), ('_E', '_E Midlands'), ('_F', '_F Northern'), ('_G', '_G North Western'), ('_H', '_H Southern'), ('_J', '_J South Eastern'), ('_K', '_K South Wales'), ('_L', '_L South Western'), ('_M', '_M Yorkshire'), ('_N', '_N South Scotland'), ('_P', '_P North Scotland')], max_length=2, verbose_name='GSP group')),
                ('import_mpan', models.CharField(blank=True, max_length=20, verbose_name='import MPAN')),
                ('export_mpan', models.CharField(blank=True, max_length=20, verbose_name='export MPAN')),
                ('first_day', models.DateField(verbose_name='effective from')),
                ('last_day', models.DateField(blank=True, null=True, verbose_name='effective until')),
                ('version', models.PositiveIntegerField(default=1)),
                ('company', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='assets', to='accounts.company')),
            ],
        ),
        migrations.CreateModel(
            name='Unit',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('identifier', models.CharField(max_length=30, unique=True, validators=[django.core.validators.RegexValidator('^[A-Z0-9][A-Z0-9_-]*\\Z', 'Use capital letters, digits, hyphens and underscores.')])),
                ('name', models.CharField(blank=True, max_length=200)),
                ('kind', models.CharField(choices=[('non-bm', 'Non-BM'), ('primary', 'Primary BM unit'), ('secondary', 'Secondary BM unit'), ('additional', 'Additional supplier BM unit')], default='non-bm', max_length=10)),
                ('elexon_id', models.CharField(blank=True, max_length=30, verbose_name='Elexon BM unit id')),
                ('national_grid_id', models.CharField(blank=True, max_length=30, verbose_name='National Grid BM unit id')),
                ('reserve_type', models.CharField(blank=True, choices=[('generator', 'Generator'), ('supplier', 'Supplier'), ('through-zero', 'Through-zero'), ('power-park', 'Power park module')], max_length=12, verbose_name='type for BR')),
                ('energy_limited', models.BooleanField(default=False)),
                ('mode_a', models.BooleanField(default=False, help_text='Allowed inside the deadband under DR alone (6.7 iv).', verbose_name='gives Mode A response')),
                ('control_point', models.CharField(blank=True, help_text="Who takes the unit's instructions.", max_length=200)),
                ('control_telephone', models.CharField(blank=True, max_length=40)),
                ('backup_telephony', models.BooleanField(default=False, help_text='Control or system telephony, which BR needs.', verbose_name='has back-up telephony')),
                ('company', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='units', to='accounts.company')),
            ],
        ),
        migrations.CreateModel(
            name='Allocation',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('share_percent', models.DecimalField(decimal_places=2, default=100, max_digits=5, validators=[django.core.validators.MinValueValidator(Decimal('0.01')), django.core.validators.MaxValueValidator(Decimal('100'))], verbose_name='share (%)')),
                ('first_day', models.DateField(help_text='A service day, which starts at 23:00 on the evening before.')),
                ('last_day', models.DateField(blank=True, null=True)),
                ('created_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('asset', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='allocations', to='register.asset')),
                ('unit', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='allocations', to='register.unit')),
            ],
        ),
        migrations.CreateModel(
            name='UnitVersion',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('number', models.PositiveIntegerField(verbose_name='version')),
                ('made_at', models.DateTimeField(verbose_name='made')),
                ('change', models.CharField(max_length=300)),
                ('snapshot', models.JSONField(encoder=django.core.serializers.json.DjangoJSONEncoder)),
                ('unit', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='versions', to='register.unit')),
            ],
        ),
        migrations.AddConstraint(
            model_name='asset',
            constraint=models.UniqueConstraint(django.db.models.functions.text.Upper('name'), models.F('company'), name='one_asset_per_name'),
        ),
        migrations.AddConstraint(
            model_name='asset',
            constraint=models.CheckConstraint(condition=models.Q(('demand_mw__gte', 0), ('generation_mw__gte', 0), models.Q(('generation_mw__gt', 0), ('demand_mw__gt', 0), _connector='OR')), name='asset_has_capacity'),
        ),
        migrations.AddConstraint(
            model_name='asset',
            constraint=models.CheckConstraint(condition=models.Q(('last_day', None), ('last_day__gte', models.F('first_day')), _connector='OR'), name='asset_days'),
        ),
        migrations.AddConstraint(
            model_name='unit',
            constraint=models.CheckConstraint(condition=models.Q(('identifier', django.db.models.functions.text.Upper('identifier'))), name='unit_identifier_in_capitals'),
        ),
        migrations.AddConstraint(
            model_name='unit',
            constraint=models.CheckConstraint(condition=models.Q(('mode_a', False), ('energy_limited', False), _connector='OR'), name='mode_a_is_not_energy_limited', violation_error_message='An energy-limited unit may not respond inside the deadband (6.7 iv).'),
        ),
        migrations.AddConstraint(
            model_name='allocation',
            constraint=models.CheckConstraint(condition=models.Q(('share_percent__gt', 0), ('share_percent__lte', 100)), name='allocation_share'),
        ),
        migrations.AddConstraint(
            model_name='allocation',
            constraint=models.CheckConstraint(condition=models.Q(('last_day', None), ('last_day__gte', models.F('first_day')), _connector='OR'), name='allocation_days'),
        ),
        migrations.AddConstraint(
            model_name='unitversion',
            constraint=models.UniqueConstraint(fields=('unit', 'number'), name='one_unit_version_per_number'),
        ),
    ]
