package rca

// locales lists the conventions of the GNU C Library 2.36, grouped by how they
// write numbers. Each member is a name and its currency symbol, which is left
// out where it is in a script other than Latin, Greek or Cyrillic.
var locales = [...]struct {
	point, separator string
	first, others    int
	members          string
}{
	{".", ",", 3, 3, `aa_ET:Br af_ZA:R ak_GH:GH₵ am_ET:Br ar_AE: ar_BH: ar_DZ: ar_EG: ar_IN:₹ ar_IQ: ar_JO: ar_KW:
		ar_LB: ar_LY: ar_MA: ar_OM: ar_QA: ar_SD: ar_SS:£ ar_SY: ar_TN: ar_YE: az_IR: bi_VU:VT bo_CN:￥
		bo_IN:₹ cy_GB:£ dv_MV: en_AG:$ en_AU:$ en_BW:P en_CA:$ en_GB:£ en_HK:HK$ en_IE:€ en_IL:₪ en_NG:₦
		en_NZ:$ en_PH:₱ en_SC:SR en_SG:$ en_US:$ en_ZA:R en_ZM:K en_ZW:$ es_DO:RD$ es_GT:Q es_HN:L
		es_NI:C$ es_PA:B/. es_PR:$ es_SV:$ es_US:$ fa_IR: ga_IE:€ gd_GB:£ gu_IN:₹ gv_GB:£ ha_NG:₦
		he_IL:₪ hi_IN:₹ hy_AM: ig_NG:₦ ik_CA:$ iu_CA:$ ja_JP:￥ km_KH: kn_IN:₹ ko_KR:₩ ks_IN:₹ kw_GB:£
		lg_UG:USh lo_LA:₭ mi_NZ:$ mr_IN:₹ ms_MY:RM mt_MT:€ my_MM:K ne_NP: nr_ZA:R om_ET:Br om_KE:Ksh
		pa_IN:₹ pa_PK:Rs sa_IN:₹ sd_IN:₹ si_LK: sm_WS:WS$ so_ET:Br so_KE:Ksh so_SO:S ss_ZA:R st_ZA:R
		sw_KE:Ksh sw_TZ:TSh th_TH:฿ ti_ET:Br tk_TM:MANAT tl_PH:₱ tn_ZA:R to_TO:T$ ts_ZA:R ug_CN:￥
		ur_IN:₹ ur_PK:Rs uz_UZ:soʻm ve_ZA:R xh_ZA:R yi_US:$ yo_NG:₦ zh_CN:￥ zh_HK:HK$ zh_SG:$ zh_TW:NT$
		zu_ZA:R`},
	{",", ".", 3, 3, `ab_GE:₾ an_ES:€ az_AZ:₼ be_BY:руб ca_AD:€ ca_ES:€ ca_FR:€ ca_IT:€ da_DK:kr. de_AT:€ de_BE:€
		de_DE:€ de_IT:€ de_LU:€ en_DK:kr. es_AR:$ es_BO:Bs es_CL:$ es_CO:$ es_EC:$ es_ES:€ es_PE:S/
		es_PY:Gs. es_UY:$ es_VE:Bs. eu_ES:€ ff_SN:CFA fo_FO:kr. fr_BE:€ fy_DE:€ fy_NL:€ hr_HR:€ hu_HU:Ft
		id_ID:Rp is_IS:kr it_IT:€ ka_GE:₾ kl_GL:kr. ku_TR:₺ lb_LU:€ li_BE:€ li_NL:€ lt_LT:€ mn_MN:₮
		nl_AW:Afl. nl_BE:€ nl_NL:€ pt_BR:R$ ro_RO:Lei ru_UA:₴ sc_IT:€ se_NO:kr sq_AL:L sq_MK:den
		tg_TJ:руб tr_CY:₺ tr_TR:₺ vi_VN:₫ wa_BE:€`},
	{",", "\u202f", 3, 3, `br_FR:€ ce_RU:₽ cs_CZ:Kč cv_RU:₽ es_CR:₡ et_EE:€ eu_FR:€ fi_FI:€ fr_CA:$ fr_FR:€ fr_LU:€ ht_HT:g
		ia_FR:€ kk_KZ:₸ ky_KG:сом lv_LV:€ mk_MK:ден nb_NO:kr nn_NO:kr oc_FR:€ os_RU:₽ pl_PL:zł ru_RU:₽
		sk_SK:€ sv_FI:€ sv_SE:kr tt_RU:₽ uk_UA:грн.`},
	{",", "", 3, 3, `bg_BG:лв. bs_BA:KM el_CY:€ el_GR:€ es_CU:$ gl_ES:€ ln_CD:FC mg_MG:Ar pt_PT:€ rw_RW:FRw sl_SI:€
		sr_ME:€ sr_RS:дин wo_SN:CFA`},
	{".", ",", 3, 2, `as_IN:₹ bn_BD: bn_IN:₹ dz_BT:Nu. en_IN:₹ ml_IN:₹ or_IN:₹ ta_IN:₹ ta_LK: te_IN:₹`},
	{".", "", 3, 3, `aa_DJ:Fdj aa_ER:Nfk ar_SA: so_DJ:Fdj ti_ER:Nfk`},
	{".", "\u2019", 3, 3, `de_CH:CHF de_LI:CHF fr_CH:CHF it_CH:CHF`},
	{".", "\u202f", 3, 3, `es_MX:$`},
	{"\u066b", "\u066c", 3, 3, `ps_AF:`},
}
