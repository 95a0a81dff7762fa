package rca

// locales lists the conventions of the GNU C Library 2.36, grouped by how they
// write numbers. Each member is a name and its currency symbol, which is left
// out where it is in a script other than Latin, Greek or Cyrillic.
var locales = [...]struct {
	point, separator string
	first, others    int // the sizes of the group of digits next to the point, and of the other groups
	members          string
}{
	{".", ",", 3, 3, `aa_ET:Br af_ZA:R ak_GH:GH₵ am_ET:Br anp_IN:₹ ar_AE: ar_BH: ar_DZ: ar_EG: ar_IN:₹ ar_IQ: ar_JO:
		ar_KW: ar_LB: ar_LY: ar_MA: ar_OM: ar_QA: ar_SD: ar_SS:£ ar_SY: ar_TN: ar_YE: az_IR: bem_ZM:K
		ber_DZ: ber_MA: bhb_IN:₹ bho_IN:₹ bho_NP: bi_VU:VT bo_CN:￥ bo_IN:₹ brx_IN:₹ chr_US:$ ckb_IQ: cy_GB:£
		doi_IN:₹ dv_MV: en_AG:$ en_AU:$ en_BW:P en_CA:$ en_GB:£ en_HK:HK$ en_IE:€ en_IL:₪ en_NG:₦ en_NZ:$
		en_PH:₱ en_SC:SR en_SG:$ en_US:$ en_ZA:R en_ZM:K en_ZW:$ es_DO:RD$ es_GT:Q es_HN:L es_NI:C$
		es_PA:B/. es_PR:$ es_SV:$ es_US:$ fa_IR: fil_PH:₱ ga_IE:€ gd_GB:£ gez_ET:Br gu_IN:₹ gv_GB:£ ha_NG:₦
		he_IL:₪ hi_IN:₹ hif_FJ:FJ$ hne_IN:₹ hy_AM:֏ ig_NG:₦ ik_CA:$ iu_CA:$ ja_JP:￥ km_KH:៛ kn_IN:₹ ko_KR:₩
		kok_IN:₹ ks_IN:₹ kw_GB:£ lg_UG:USh lo_LA:₭ mag_IN:₹ mai_IN:₹ mai_NP: mi_NZ:$ miq_NI:C$ mnw_MM:K
		mr_IN:₹ ms_MY:RM mt_MT:€ my_MM:K nan_TW@latin:NT$ ne_NP: niu_NU:$ niu_NZ:$ nr_ZA:R nso_ZA:R om_ET:Br
		om_KE:Ksh pa_IN:₹ pa_PK:Rs raj_IN:₹ sa_IN:₹ sat_IN:₹ sd_IN:₹ shn_MM:Ks shs_CA:$ si_LK: sid_ET:Br
		sm_WS:WS$ so_ET:Br so_KE:Ksh so_SO:S ss_ZA:R st_ZA:R sw_KE:Ksh sw_TZ:TSh syr:¤ tcy_IN:₹ th_TH:฿
		the_NP: ti_ET:Br tk_TM:MANAT tl_PH:₱ tn_ZA:R to_TO:T$ tpi_PG:K ts_ZA:R ug_CN:￥ ur_IN:₹ ur_PK:Rs
		uz_UZ:soʻm uz_UZ@cyrillic:сўм ve_ZA:R wal_ET:Br xh_ZA:R yi_US:$ yo_NG:₦ yue_HK:HK$ yuw_PG:K zh_CN:￥
		zh_HK:HK$ zh_SG:$ zh_TW:NT$ zu_ZA:R`},
	{",", ".", 3, 3, `ab_GE:₾ agr_PE:S/ an_ES:€ ast_ES:€ ayc_PE:S/ az_AZ:₼ be_BY:руб be_BY@latin:Rub ca_AD:€ ca_ES:€
		ca_FR:€ ca_IT:€ crh_UA:₴ da_DK:kr. de_AT:€ de_BE:€ de_DE:€ de_IT:€ de_LU:€ dsb_DE:€ en_DK:kr.
		es_AR:$ es_BO:Bs es_CL:$ es_CO:$ es_EC:$ es_ES:€ es_PE:S/ es_PY:Gs. es_UY:$ es_VE:Bs. eu_ES:€
		ff_SN:CFA fo_FO:kr. fr_BE:€ fur_IT:€ fy_DE:€ fy_NL:€ hr_HR:€ hsb_DE:€ hu_HU:Ft id_ID:Rp is_IS:kr
		it_IT:€ ka_GE:₾ kl_GL:kr. ku_TR:₺ lb_LU:€ li_BE:€ li_NL:€ lij_IT:€ lt_LT:€ mn_MN:₮ nds_DE:€ nds_NL:€
		nl_AW:Afl. nl_BE:€ nl_NL:€ pt_BR:R$ quz_PE:S/ ro_RO:Lei ru_UA:₴ sc_IT:€ se_NO:kr sgs_LT:€ sq_AL:L
		sq_MK:den tg_TJ:руб tr_CY:₺ tr_TR:₺ tt_RU@iqtelif:₽ vi_VN:₫ wa_BE:€`},
	{",", "\u202f", 3, 3, `br_FR:€ ce_RU:₽ cs_CZ:Kč csb_PL:zł cv_RU:₽ es_CR:₡ et_EE:€ eu_FR:€ fi_FI:€ fr_CA:$ fr_FR:€
		fr_LU:€ ht_HT:g ia_FR:€ kk_KZ:₸ ky_KG:сом lv_LV:€ mhr_RU:₽ mk_MK:ден nb_NO:kr nn_NO:kr oc_FR:€ os_RU:₽
		pl_PL:zł ru_RU:₽ sah_RU:₽ sk_SK:€ sv_FI:€ sv_SE:kr szl_PL:zł tt_RU:₽ uk_UA:грн.`},
	{",", "", 3, 3, `bg_BG:лв. bs_BA:KM el_CY:€ el_GR:€ eo:¤ es_CU:$ gl_ES:€ kab_DZ:DA ln_CD:FC mg_MG:Ar pap_AW:ƒ
		pap_CW:ƒ pt_PT:€ rw_RW:FRw sl_SI:€ sr_ME:€ sr_RS:дин sr_RS@latin:din wo_SN:CFA`},
	{".", ",", 3, 2, `as_IN:₹ bn_BD:৳ bn_IN:₹ dz_BT:Nu. en_IN:₹ mjw_IN:₹ ml_IN:₹ mni_IN:₹ or_IN:₹
		ta_IN:₹ ta_LK: te_IN:₹`},
	{".", "", 3, 3, `aa_DJ:Fdj aa_ER:Nfk ar_SA: byn_ER:Nfk gez_ER:Nfk rif_MA:dh so_DJ:Fdj ti_ER:Nfk tig_ER:Nfk`},
	{".", "\u2019", 3, 3, `de_CH:CHF de_LI:CHF fr_CH:CHF it_CH:CHF wae_CH:CHF`},
	{".", ",", 4, 4, `cmn_TW:NT$ hak_TW:NT$ lzh_TW:NT$ nan_TW:NT$`},
	{".", "\u202f", 3, 3, `es_MX:$ mfe_MU:₨ nhn_MX:$`},
	{"\u066b", "\u066c", 3, 3, `ps_AF:`},
	{".", "\u202f", 2, 2, `unm_US:$`},
}
