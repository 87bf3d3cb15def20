// Records of public benchmarks. They are only shown: no solver and no status ever sees them.

/** The table of J. Gmys and O. Brunner, DOI 10.5281/zenodo.16328984. */
const GMYS = 'Gmys & Brunner, v9';
const LI = 'Li, Guo & Tang';
const SCHEDULE_OPT = 'ScheduleOpt/benchmarks';
const OR_LIBRARY = 'OR-Library';

export interface BenchmarkSet {
  /** Who made the instances. */
  authors: string;
  /** Who lists the values. */
  table: string;
  /** Each is `name:fingerprint=value`, with ≤ in place of = unless the table gives the value as proven. */
  records: string;
}

export const BENCHMARK_SETS: BenchmarkSet[] = [
  {
    authors: 'Taillard 1993',
    table: GMYS,
    records: `
      ta001:1p7ihxw=1278 ta002:lm0uy5=1359 ta003:1l3x8yx=1081 ta004:zy9rc1=1293 ta005:1sxl1b7=1235
      ta006:8f7ks9=1195 ta007:13g6csw=1234 ta008:fxzft6=1206 ta009:lgtjdq=1230 ta010:ugs1fh=1108
      ta011:w2lpnw=1582 ta012:1rbz9s9=1659 ta013:2o3ier=1496 ta014:8li2yp=1377 ta015:gve49i=1419
      ta016:1x3galf=1397 ta017:15lc5c4=1484 ta018:2kvtza=1538 ta019:6iwc02=1593 ta020:1g9y4yd=1591
      ta021:1btf4n3=2297 ta022:4seo3d=2099 ta023:1igq9r0=2326 ta024:lv3kuh=2223 ta025:1dq6ni1=2291
      ta026:1biwqtf=2226 ta027:rml4pk=2273 ta028:fo18nq=2200 ta029:6eqpwp=2237 ta030:11b3igc=2178
      ta031:14xpe50=2724 ta032:qizag4=2834 ta033:6u7qgn=2621 ta034:tlydpx=2751 ta035:1qx5nx2=2863
      ta036:1epg4kh=2829 ta037:1wy3yt4=2725 ta038:cz78ee=2683 ta039:10kl50=2552 ta040:1fy1v3m=2782
      ta041:1jrg9ld=2991 ta042:12ejj73=2867 ta043:icdayi=2839 ta044:f2eolh=3063 ta045:lgbwk2=2976
      ta046:on1opi=3006 ta047:1b3bu7h=3093 ta048:pnmadm=3037 ta049:sjj6q5=2897 ta050:1ke0zwg=3065
      ta051:1vcltp6≤3846 ta052:1sfe0ht=3699 ta053:1jhobt4=3640 ta054:1nxx0h9≤3719 ta055:zeidsm≤3610
      ta056:55jed4=3679 ta057:14m0q07=3704 ta058:xbgqak=3691 ta059:1a9e85u≤3741 ta060:18p2lxn≤3755
      ta061:17nmpwl=5493 ta062:srpf5q=5268 ta063:9xnla6=5175 ta064:6jn3d2=5014 ta065:1r9qc6d=5250
      ta066:1287896=5135 ta067:nfiy8k=5246 ta068:1sk1tx1=5094 ta069:1tfx7js=5448 ta070:65j3kw=5322
      ta071:1bb7h2o=5770 ta072:1fa6sog=5349 ta073:1e53hf9=5676 ta074:1gepfpm=5781 ta075:1e738o9=5467
      ta076:1h8g1rb=5303 ta077:wy715i=5595 ta078:nhf02f=5617 ta079:14kz7ox=5871 ta080:sxy841=5845
      ta081:k948cn≤6171 ta082:1mlrwxl=6183 ta083:1codb63=6252 ta084:15xkzp=6254 ta085:uxm8hq≤6285
      ta086:j1xvpc≤6329 ta087:ru7558≤6223 ta088:gvdmud≤6357 ta089:y1j4no≤6246 ta090:1d5620c=6404
      ta091:2wy67r=10862 ta092:162ddrb=10480 ta093:1voy7p4=10922 ta094:phke0u=10889 ta095:1s9t3vi=10524
      ta096:17cfo5=10329 ta097:qc3vkq=10854 ta098:e38pga=10730 ta099:1fq7fkd=10438 ta100:1ll7gbo=10675
      ta101:1evgtcm=11158 ta102:10eo5ok≤11160 ta103:kn54cl=11281 ta104:qthwf1=11275 ta105:1i99ifd=11259
      ta106:16m9ivo=11176 ta107:pozi4f=11337 ta108:1qqmvgs=11301 ta109:22m87d=11146 ta110:s7a3dx=11284
      ta111:17izhdg=26040 ta112:dgx9ma=26500 ta113:18072gb=26371 ta114:7860mh=26456 ta115:101uqps=26334
      ta116:1lmvdd9=26469 ta117:1hkidd7=26389 ta118:18fs17p=26560 ta119:5cusjo=26005 ta120:wx2esy=26457`,
  },
  {
    authors: 'Carlier 1978',
    table: LI,
    records: `
      car1:1ou042k≤7038 car2:1zs06r≤7166 car3:1p8dv6a≤7312 car4:1f0v49z≤8003 car5:cz1xs4≤7720
      car6:ow0s94≤8505 car7:186s82d≤6590 car8:191ihtc≤8366`,
  },
  {
    authors: 'Reeves 1995',
    table: LI,
    records: `
      reC01:1388fcq≤1247 reC03:1s33ott≤1109 reC05:bt6zu6≤1242 reC07:yjcoc≤1566 reC09:1r3kf8o≤1537
      reC11:1x9dzug≤1431 reC13:1ilejn3≤1930 reC15:1xkmwoh≤1950 reC17:pdtyf4≤1902 reC19:1eh3f4f≤2093
      reC21:og9293≤2017 reC23:9rjjya≤2011 reC25:1hh6b4u≤2513 reC27:zp13gu≤2373 reC29:55tyj2≤2287
      reC31:dhea44≤3045 reC33:p66m16≤3114 reC35:1d70mtv≤3277 reC37:t1xcv0≤4951 reC39:d42xo0≤5087
      reC41:1twrssb≤4960`,
  },
  {
    authors: 'Fisher & Thompson 1963',
    table: SCHEDULE_OPT,
    records: `
      ft06:lr4zoq=55 ft10:18uli6o=930 ft20:zxhgru=1165`,
  },
  {
    authors: 'Lawrence 1984',
    table: SCHEDULE_OPT,
    records: `
      la01:179fp88=666 la02:1ek1fqh=655 la03:1hpov28=597 la04:keyck2=590 la05:ikt59=593 la06:4munxu=926
      la07:3czjmk=890 la08:16ysevb=863 la09:htts6g=951 la10:z93eno=958 la11:1vu7tz0=1222 la12:1b5f7ij=1039
      la13:1dteozd=1150 la14:b1xnxm=1292 la15:1rfzb9c=1207 la16:t5vt7m=945 la17:qj3v2j=784 la18:okffir=848
      la19:bls11k=842 la20:9agj1a=902 la21:1spq9ot=1046 la22:1wu3qmf=927 la23:mz334r=1032 la24:mu763r=935
      la25:6qbi5g=977 la26:1dsg0cr=1218 la27:1fog4wk=1235 la28:vn076=1216 la29:1ql5p1f=1152
      la30:12zjq55=1355 la31:jvow71=1784 la32:1vtv80r=1850 la33:1p7had6=1719 la34:12c223c=1721
      la35:16a66ql=1888 la36:x6grh5=1268 la37:1oxtagv=1397 la38:tllcgm=1196 la39:sat1cf=1233
      la40:18cwobq=1222`,
  },
  {
    authors: 'Adams, Balas & Zawack 1988',
    table: SCHEDULE_OPT,
    records: `
      abz5:1poz3oh=1234 abz6:qgij9c=943`,
  },
  {
    authors: 'Applegate & Cook 1991',
    table: SCHEDULE_OPT,
    records: `
      orb01:1wyld3h=1059 orb02:1b3yfgk=888 orb03:xgo22u=1005 orb04:1ivz8iv=1005 orb05:17343m0=887`,
  },
  {
    authors: 'Taillard 1993',
    table: SCHEDULE_OPT,
    records: `
      ta01:411bkj=1231 ta02:18mq37=1244 ta03:zph9tj=1218 ta04:11am0zd=1175 ta05:12mg252=1224
      ta06:18iaxdg=1238 ta07:1udk70p=1227 ta08:f6t59z=1217 ta09:puanxf=1274 ta10:r03n3z=1241
      ta11:ttm34x=1357 ta12:172d46f=1367 ta13:1rez2d2=1342 ta14:ixorsa=1345 ta15:1shvef8=1339
      ta16:2r921z=1360 ta17:2bud38=1462 ta18:1cdfeg3=1396 ta19:hj5v8g=1332 ta20:h1mya1=1348
      ta21:1gqrzyw=1642 ta22:14hmoe2=1600 ta23:1uie7nc=1557 ta24:8s6zmj=1644 ta25:yovx7w=1595
      ta26:b5lo5e=1643 ta27:1gz1wzg=1680 ta28:1kp7c9p=1603 ta29:1p9ne1s=1625 ta30:1qcocmz≤1584
      ta31:swuplz=1764 ta32:1omfbv4≤1783 ta33:haupnh=1791 ta34:joa3x1=1828 ta35:1bo3d8m=2007
      ta36:1mxgks4=1819 ta37:14rrv6v=1771 ta38:1rc9scp=1673 ta39:124wk1d=1795 ta40:u0k8wi≤1669
      ta41:e4a0g5≤2005 ta42:ltw3c9≤1937 ta43:1y5dzjw≤1846 ta44:73kh1x≤1978 ta45:1g19hn2=1997
      ta46:1c90bqt≤2002 ta47:1mes46y≤1889 ta48:uz6d0p≤1937 ta49:78nkba≤1960 ta50:1mi4e5x≤1923
      ta71:1uejljm=5464`,
  },
  {
    authors: 'Brandimarte 1993',
    table: SCHEDULE_OPT,
    records: `
      mk01:iha1hv=40 mk02:ayuez1=26 mk03:1ctjy8j=204 mk04:hfbvkc=60 mk05:1r5wflm=172 mk06:90uoq7=57
      mk07:13fry8n=139 mk08:129cr2b=523 mk09:kaloy8=307 mk10:1tmz1fw≤193 mk11:10d1eh1=609 mk12:1cixuzt=508
      mk13:1en50n2≤390 mk14:1oppn2w=694 mk15:1d92eod=333`,
  },
  {
    authors: 'Crauwels, Potts & Van Wassenhove',
    table: OR_LIBRARY,
    records: `
      wt40-1:xwwzvn≤913 wt40-2:p7lz9f≤1225 wt40-3:1plfxze≤537 wt40-4:4rhqwc≤2094 wt40-5:1v5nqk0≤990
      wt40-6:1wjelmh≤6955 wt40-7:1ky4aw1≤6324 wt40-8:1pyusuc≤6865 wt40-9:1kkeilz≤16225 wt40-10:o2vjl≤9737
      wt40-11:149qohm≤17465 wt40-12:13bn6iz≤19312 wt40-13:1jbnoy1≤29256 wt40-14:17ttssu≤14377
      wt40-15:t03vs5≤26914 wt40-16:g62ltp≤72317 wt40-17:15jxi9u≤78623 wt40-18:1t5x7hw≤74310
      wt40-19:1x68s6m≤77122 wt40-20:tsdypd≤63229 wt40-21:1tbwz32≤77774 wt40-22:1u6awuc≤100484
      wt40-23:1l5bd8≤135618 wt40-24:ru2qqy≤119947 wt40-25:h1pa9n≤128747 wt40-26:x9g71d≤108
      wt40-27:19rn905≤64 wt40-28:1yvz55u≤15 wt40-29:ads6bf≤47 wt40-30:waj6ao≤98 wt40-31:5wzfjz≤6575
      wt40-32:nmr7o5≤4098 wt40-33:1x9q57h≤5468 wt40-34:1kbw7l7≤2648 wt40-35:1c4afmy≤5290
      wt40-36:sezit4≤19732 wt40-37:36087v≤17349 wt40-38:191hdwe≤24499 wt40-39:1o6v443≤19008
      wt40-40:1dhgjum≤19611 wt40-41:1o23c8u≤57640 wt40-42:s5g1h3≤81462 wt40-43:1ese1gs≤65134
      wt40-44:1sielu6≤78139 wt40-45:11j29ng≤66579 wt40-46:6ixh7e≤64451 wt40-47:1nc3c2o≤113999
      wt40-48:jhw380≤74323 wt40-49:baqi3q≤110295 wt40-50:1dhu2zs≤95616 wt40-51:17ozq5x≤0 wt40-52:1j0t89d≤0
      wt40-53:1faexr5≤0 wt40-54:1mtcox7≤0 wt40-55:15dx4b0≤0 wt40-56:1s7n1ss≤2099 wt40-57:pji58x≤2260
      wt40-58:5xq9dt≤4936 wt40-59:12crg9d≤3784 wt40-60:xpavjs≤3289 wt40-61:n2utu9≤20281
      wt40-62:1q5vivr≤13403 wt40-63:1iah3kr≤19771 wt40-64:4aiijh≤24346 wt40-65:1o9f5s6≤14905
      wt40-66:bvppni≤65386 wt40-67:bvm79r≤65756 wt40-68:1wfxyxn≤78451 wt40-69:12m0v3d≤81627
      wt40-70:13jgrh1≤68242 wt40-71:8nuifj≤90486 wt40-72:1tra9ht≤115249 wt40-73:5hur1y≤68529
      wt40-74:t54uz4≤79006 wt40-75:l4r7h8≤98110 wt40-76:7qg7rh≤0 wt40-77:55p0fo≤0 wt40-78:1olhc90≤0
      wt40-79:10wyi3r≤0 wt40-80:2ekdpt≤0 wt40-81:jnej88≤684 wt40-82:1dwbxep≤172 wt40-83:tyv6px≤798
      wt40-84:dkmshj≤617 wt40-85:192ycvh≤776 wt40-86:1uaibxq≤10262 wt40-87:td6o29≤18646
      wt40-88:1p7hz5r≤10021 wt40-89:13g0jlj≤25881 wt40-90:rp68if≤8159 wt40-91:1bh160h≤47683
      wt40-92:13n50be≤43004 wt40-93:l695zi≤55730 wt40-94:1tn92s5≤59494 wt40-95:g4claf≤42688
      wt40-96:16620pe≤126048 wt40-97:1ia9dp4≤114686 wt40-98:118rh6w≤112102 wt40-99:1exar26≤98206
      wt40-100:21779d≤157296 wt40-101:1vsbyuq≤0 wt40-102:hyv51f≤0 wt40-103:8y8iev≤0 wt40-104:qyfnrq≤0
      wt40-105:immope≤0 wt40-106:18yfqnp≤0 wt40-107:kd0325≤516 wt40-108:utobxb≤3354 wt40-109:1tqkab≤0
      wt40-110:dmm631≤0 wt40-111:px7pcy≤31478 wt40-112:udym1o≤21169 wt40-113:1xa5l40≤27077
      wt40-114:bddrwr≤19648 wt40-115:swhy94≤13774 wt40-116:l9r6ik≤46770 wt40-117:j8p8wg≤50364
      wt40-118:18ilmup≤25460 wt40-119:l9ni77≤66707 wt40-120:qm9wp3≤69019 wt40-121:8epn0e≤122266
      wt40-122:3bf6a1≤82456 wt40-123:1b5luvk≤75118 wt40-124:e2t092≤73041 wt40-125:w1itwe≤104531
      wt100-1:zakc83≤5988 wt100-2:7p2ogf≤6170 wt100-3:b2tist≤4267 wt100-4:12aq7uj≤5011 wt100-5:1ron6xg≤5283
      wt100-6:avsu9q≤58258 wt100-7:xx3s8r≤50972 wt100-8:7klod2≤59434 wt100-9:hp6qx4≤40978
      wt100-10:5poglt≤53208 wt100-11:172n01y≤181649 wt100-12:uou67s≤234179 wt100-13:qz7f9x≤178840
      wt100-14:1r2kxat≤157476 wt100-15:13twdp6≤172995 wt100-16:1bhsisw≤407703 wt100-17:deq213≤332804
      wt100-18:1o8w8a2≤544838 wt100-19:og16ea≤477684 wt100-20:12xa1to≤406094 wt100-21:n5v7dj≤898925
      wt100-22:19j53f1≤556873 wt100-23:1srwr10≤539716 wt100-24:ac94y6≤744287 wt100-25:1ok8wok≤585306
      wt100-26:uup4uh≤8 wt100-27:q83uzm≤718 wt100-28:10rpck7≤27 wt100-29:1ko7rav≤480 wt100-30:1n0g7ak≤50
      wt100-31:3fheu9≤24202 wt100-32:66bnud≤25469 wt100-33:1kmmonp≤32964 wt100-34:jr8iti≤22215
      wt100-35:i9xz9q≤19114 wt100-36:1m15ali≤108293 wt100-37:ebiqef≤181850 wt100-38:1tgdyhx≤90440
      wt100-39:1bn7srl≤151701 wt100-40:1p558ux≤129728 wt100-41:418o4z≤462324 wt100-42:1ra7kh0≤425875
      wt100-43:1685qfz≤320537 wt100-44:cj9cwm≤360193 wt100-45:1u10tkf≤306040 wt100-46:149xziy≤829828
      wt100-47:1tb7ekr≤623356 wt100-48:1wop2dn≤748988 wt100-49:1a5nj83≤656693 wt100-50:zaf6r5≤599269
      wt100-51:v5mj6j≤0 wt100-52:16b1eqj≤0 wt100-53:1h3x92x≤0 wt100-54:13jauym≤0 wt100-55:1d33cmg≤0
      wt100-56:1kjvt5j≤9046 wt100-57:5dso59≤11539 wt100-58:1mpel0d≤16313 wt100-59:1g12hqf≤7965
      wt100-60:woc1zl≤19912 wt100-61:2acmwc≤86793 wt100-62:1p3ivvd≤87067 wt100-63:b5br1k≤96563
      wt100-64:1h3n9pt≤100788 wt100-65:vu411r≤56510 wt100-66:1jbjvby≤243872 wt100-67:1hyqtz2≤401023
      wt100-68:1xtnbbo≤399085 wt100-69:1dsdxoo≤309232 wt100-70:1nff4ps≤222684 wt100-71:1pcxd2s≤640816
      wt100-72:ivojy5≤611362 wt100-73:echodo≤623429 wt100-74:1b2blj9≤584628 wt100-75:1f1c9cl≤575274
      wt100-76:w1n3wy≤0 wt100-77:vcfap1≤0 wt100-78:iyqr64≤0 wt100-79:1166hfq≤0 wt100-80:13uum56≤0
      wt100-81:uukwvp≤1400 wt100-82:1ymyy07≤317 wt100-83:liztoo≤1146 wt100-84:1w1nd2≤136
      wt100-85:1khwf5g≤284 wt100-86:lna5gg≤66850 wt100-87:mg580s≤84229 wt100-88:17jg2zs≤55544
      wt100-89:phgdeh≤54612 wt100-90:19edd7p≤75061 wt100-91:1n6yk3v≤248699 wt100-92:vszere≤311022
      wt100-93:12on9ea≤326258 wt100-94:1oj44k8≤273993 wt100-95:vfbvz5≤316870 wt100-96:7vy0i9≤495516
      wt100-97:1v6xhy3≤636903 wt100-98:1jkx26d≤680082 wt100-99:1cpt5p1≤622464 wt100-100:1vbuue2≤449545
      wt100-101:18068lq≤0 wt100-102:1pz2yto≤0 wt100-103:1naizz5≤0 wt100-104:1wcc6dh≤0 wt100-105:t0i5ux≤0
      wt100-106:12akos7≤0 wt100-107:x44wo4≤1193 wt100-108:1htznpz≤0 wt100-109:1aj0y1i≤232
      wt100-110:1eux40c≤0 wt100-111:t4wa80≤159123 wt100-112:zyicov≤174367 wt100-113:wcp3t4≤91169
      wt100-114:16gbh8≤168266 wt100-115:1gkbk9l≤70190 wt100-116:1g7e0fs≤370614 wt100-117:1yjiyy9≤324437
      wt100-118:1udptay≤246237 wt100-119:1058ezd≤293571 wt100-120:11coek7≤267316 wt100-121:1qd0lt4≤471214
      wt100-122:1tpoaf1≤570459 wt100-123:173iw9r≤397029 wt100-124:ohpb9y≤431115 wt100-125:9k37uq≤560754`,
  },
];
